// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardInvitations} from "../../../contracts/interfaces/ICardInvitations.sol";
import {vm} from "../support/Vm.sol";

uint40 constant NEVER = type(uint40).max;

/// @notice What a member is sent.
struct Link {
    ICardInvitations.Invitation invitation;
    uint256 key;
    bytes voucher;
}

/// @notice Where signatures are meant to count.
struct Place {
    uint256 chainId;
    address invitations;
    address collection;
}

/// @notice Signs as the interface's comment says, sharing no code with the contract.
library Links {
    function link(
        Place memory place,
        uint256 signerKey,
        ICardInvitations.Invitation memory invitation
    ) internal pure returns (Link memory) {
        uint256 key = uint128(uint256(keccak256(abi.encode(signerKey, invitation.id))));
        bytes memory voucher = abi.encode(
            keccak256(
                "Voucher(address collection,uint64 id,string name,uint16 level,uint16 quantity,address key)"
            ),
            place.collection,
            invitation.id,
            keccak256(bytes(invitation.name)),
            invitation.level,
            invitation.quantity,
            vm.addr(key)
        );
        return Link(invitation, key, _sign(place, signerKey, voucher));
    }

    function signClaim(
        Place memory place,
        Link memory from,
        address recipient
    ) internal pure returns (bytes memory) {
        bytes32 typeHash = keccak256("Claim(address collection,uint64 id,address recipient)");
        return _sign(place, from.key, abi.encode(typeHash, place.collection, from.invitation.id, recipient));
    }

    function ids(uint64 id) internal pure returns (uint64[] memory list) {
        list = new uint64[](1);
        list[0] = id;
    }

    function signers(uint256 signerKey) internal pure returns (address[] memory list) {
        list = new address[](1);
        list[0] = vm.addr(signerKey);
    }

    function _sign(
        Place memory place,
        uint256 key,
        bytes memory message
    ) private pure returns (bytes memory) {
        bytes32 domain = keccak256(
            abi.encode(
                keccak256(
                    "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
                ),
                keccak256("Keepsake Invitations"),
                keccak256("1"),
                place.chainId,
                place.invitations
            )
        );
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(
            key,
            keccak256(abi.encodePacked("\x19\x01", domain, keccak256(message)))
        );
        return abi.encodePacked(r, s, v);
    }
}
