// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CardCollection} from "../../../../contracts/CardCollection.sol";
import {DropTerms, Payment} from "../../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../../contracts/interfaces/ICardDrops.sol";
import {vm} from "../../support/Vm.sol";
import {Lists, Scope} from "../support/Lists.sol";

uint256 constant WALLETS = 5;
uint256 constant LINKS = 12;

/// @notice Wallets 1 to 5 try to claim from four drops, one of each kind, while time passes, cards change
/// hands and the issuer meddles. What they got is counted from the collection, not from the drops.
contract Crowd {
    using Lists for Scope;

    CardCollection private immutable _COLLECTION;
    ICardDrops private immutable _DROPS;
    address private immutable _ISSUER = msg.sender;

    address[] private _allowlist;
    address[] private _linkKeys;
    mapping(uint256 dropId => bool) private _isClosed;
    mapping(uint256 key => bool) private _isLinkSpent;
    mapping(uint256 tokenId => bool) private _hasEarned;

    mapping(uint256 dropId => mapping(address wallet => uint256)) public received;

    constructor(
        CardCollection collection,
        ICardDrops drops,
        address[] memory allowlist,
        address[] memory linkKeys
    ) {
        (_COLLECTION, _DROPS) = (collection, drops);
        (_allowlist, _linkKeys) = (allowlist, linkKeys);
    }

    function claimOpenly(uint8 who, uint8 many) external {
        uint256 quantity = many % 4;
        bytes memory call = abi.encodeCall(
            _DROPS.claim,
            (address(_COLLECTION), 0, quantity, _cost(0, quantity))
        );
        _attempt(0, wallet(who), quantity, call);
    }

    function claimListed(uint8 who, uint8 many) external {
        uint256 quantity = many % 4;
        uint256 index = who % WALLETS;
        bytes32[] memory proof = _scope(1).proof(_allowlist, index % _allowlist.length);
        bytes memory call = abi.encodeCall(
            _DROPS.claimWithProof,
            (address(_COLLECTION), 1, quantity, proof, _cost(1, quantity))
        );
        if (_attempt(1, wallet(who), quantity, call)) vm.assertLt(index, _allowlist.length);
    }

    function claimByLink(uint8 who, uint8 link) external {
        uint256 key = 1 + (link % LINKS);
        bytes memory signature = _scope(2).sign(key, wallet(who));
        bytes32[] memory proof = _scope(2).proof(_linkKeys, key - 1);
        bytes memory call = abi.encodeCall(
            _DROPS.claimWithLink,
            (address(_COLLECTION), 2, wallet(who), signature, proof, _cost(2, 1))
        );
        if (!_attempt(2, wallet(who), 1, call)) return;

        vm.assertFalse(_isLinkSpent[key]);
        _isLinkSpent[key] = true;
    }

    function claimAsHolder(uint8 card) external {
        uint256[] memory ids = new uint256[](1);
        ids[0] = card % _COLLECTION.totalMinted();
        (address holder, uint256 heldFor) = _COLLECTION.getHoldingInfo(ids[0]);
        bytes memory call = abi.encodeCall(
            _DROPS.claimWithCards,
            (address(_COLLECTION), 3, ids, _cost(3, 1))
        );
        if (!_attempt(3, holder, 1, call)) return;

        vm.assertTrue(heldFor >= _terms(3).heldFor);
        vm.assertFalse(_hasEarned[ids[0]]);
        _hasEarned[ids[0]] = true;
    }

    function send(uint8 card, uint8 to) external {
        uint256 tokenId = card % _COLLECTION.totalMinted();
        address from = _COLLECTION.ownerOf(tokenId);
        vm.prank(from);
        _COLLECTION.transferFrom(from, wallet(to), tokenId);
    }

    function wait(uint8 time) external {
        vm.warp(vm.getBlockTimestamp() + uint256(time % 16) * 1 days);
    }

    /// @dev Mostly puts things right, or few claims would get through.
    function meddle(bytes32 seed) external {
        uint256 roll = uint256(keccak256(abi.encode(seed))) % 32;
        address nextOwner = roll < 4 ? wallet(0) : _ISSUER;
        vm.startPrank(_COLLECTION.owner());
        _COLLECTION.setMinter(address(_DROPS), roll < 28);
        if (roll % 8 == 4 && !_isClosed[roll / 8]) {
            _DROPS.closeDrop(address(_COLLECTION), roll / 8);
            _isClosed[roll / 8] = true;
        }
        _COLLECTION.transferOwnership(nextOwner);
        vm.stopPrank();
        vm.prank(nextOwner);
        _COLLECTION.acceptOwnership();
    }

    function wallet(uint256 seed) public pure returns (address) {
        return address(uint160(0x1001 + (seed % WALLETS)));
    }

    function _attempt(
        uint256 dropId,
        address who,
        uint256 quantity,
        bytes memory call
    ) private returns (bool isClaimed) {
        DropTerms memory terms = _terms(dropId);
        uint256 cards = _COLLECTION.balanceOf(who);
        uint256 value = terms.price * quantity;
        vm.deal(who, value);
        vm.prank(who);
        (isClaimed, ) = address(_DROPS).call{value: value}(call);
        received[dropId][who] += _COLLECTION.balanceOf(who) - cards;
        if (!isClaimed) return false;

        uint256 time = vm.getBlockTimestamp();
        vm.assertTrue(terms.opensAt <= time && time < terms.closesAt);
        vm.assertFalse(_isClosed[dropId]);
        vm.assertEq(_COLLECTION.owner(), _ISSUER);
    }

    function _terms(uint256 dropId) private view returns (DropTerms memory) {
        return _DROPS.getDrop(address(_COLLECTION), dropId).terms;
    }

    function _cost(uint256 dropId, uint256 quantity) private view returns (Payment memory) {
        return Payment(address(0), _terms(dropId).price * quantity);
    }

    function _scope(uint256 dropId) private view returns (Scope memory) {
        return Scope(block.chainid, address(_DROPS), address(_COLLECTION), dropId);
    }
}
