// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {ECDSA} from "solady/src/utils/ECDSA.sol";
import {EIP712} from "solady/src/utils/EIP712.sol";
import {LibBitmap} from "solady/src/utils/LibBitmap.sol";
import {MerkleProofLib} from "solady/src/utils/MerkleProofLib.sol";
import {DropRegistry} from "./drops/DropRegistry.sol";
import {Drop, DropKind, Payment} from "./drops/DropTypes.sol";
import {Payments} from "./drops/Payments.sol";
import {ICardCollection} from "./interfaces/ICardCollection.sol";
import {Rewards} from "./rewards/Rewards.sol";

/// @title The claimer's side of drops
/// @dev Each kind checks who may claim in its own way. All then go through `_fulfil`.
contract CardDrops is DropRegistry, EIP712, ReentrancyGuardTransient {
    using LibBitmap for LibBitmap.Bitmap;
    using Rewards for address;

    struct Ledger {
        mapping(address recipient => uint256) claimedBy;
        mapping(address key => bool) isLinkUsed;
        LibBitmap.Bitmap usedCards;
    }

    bytes32 private constant CLAIM_TYPEHASH = keccak256(
        "Claim(address collection,uint256 dropId,address recipient)"
    );

    mapping(address collection => mapping(uint256 dropId => Ledger)) private _ledgers;

    function claim(
        address collection,
        uint256 dropId,
        uint256 quantity,
        Payment calldata payment
    ) external payable nonReentrant {
        _runningDrop(collection, dropId, DropKind.Open);
        _fulfil(collection, dropId, msg.sender, quantity, payment);
    }

    function claimWithProof(
        address collection,
        uint256 dropId,
        uint256 quantity,
        bytes32[] calldata proof,
        Payment calldata payment
    ) external payable nonReentrant {
        Drop storage drop = _runningDrop(collection, dropId, DropKind.Allowlist);
        _requireListed(drop, listScope(collection, dropId), msg.sender, proof);
        _fulfil(collection, dropId, msg.sender, quantity, payment);
    }

    function claimWithLink(
        address collection,
        uint256 dropId,
        address recipient,
        bytes calldata signature,
        bytes32[] calldata proof,
        Payment calldata payment
    ) external payable nonReentrant {
        Drop storage drop = _runningDrop(collection, dropId, DropKind.Links);
        bytes32 digest = _hashTypedData(keccak256(abi.encode(CLAIM_TYPEHASH, collection, dropId, recipient)));
        address key = ECDSA.recoverCalldata(digest, signature);
        _requireListed(drop, listScope(collection, dropId), key, proof);
        require(!isLinkUsed(collection, dropId, key), LinkAlreadyUsed(key));

        _ledgers[collection][dropId].isLinkUsed[key] = true;
        _fulfil(collection, dropId, recipient, 1, payment);
    }

    function claimWithCards(
        address collection,
        uint256 dropId,
        uint256[] calldata tokenIds,
        Payment calldata payment
    ) external payable nonReentrant {
        uint256 heldFor = _runningDrop(collection, dropId, DropKind.Holders).terms.heldFor;
        LibBitmap.Bitmap storage usedCards = _ledgers[collection][dropId].usedCards;
        for (uint256 i; i < tokenIds.length; ++i) {
            uint256 tokenId = tokenIds[i];
            (address holder, uint256 heldSince, bool counts) = ICardCollection(collection).holdingOf(tokenId);
            require(counts && holder == msg.sender, CardDoesNotCount(tokenId, msg.sender));
            require(!usedCards.get(tokenId), CardAlreadyUsed(tokenId));
            require(block.timestamp >= heldSince + heldFor, CardHeldTooBriefly(tokenId, heldSince + heldFor));
            usedCards.set(tokenId);
        }
        _fulfil(collection, dropId, msg.sender, tokenIds.length, payment);
    }

    function claimedBy(
        address collection,
        uint256 dropId,
        address recipient
    ) external view returns (uint256) {
        return _ledgers[collection][dropId].claimedBy[recipient];
    }

    function areCardsUsed(
        address collection,
        uint256 dropId,
        uint256[] calldata tokenIds
    ) external view returns (bool[] memory used) {
        used = new bool[](tokenIds.length);
        for (uint256 i; i < used.length; ++i)
            used[i] = _ledgers[collection][dropId].usedCards.get(tokenIds[i]);
    }

    function isLinkUsed(address collection, uint256 dropId, address key) public view returns (bool) {
        return _ledgers[collection][dropId].isLinkUsed[key];
    }

    function listScope(address collection, uint256 dropId) public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), collection, dropId));
    }

    function _domainNameAndVersion() internal pure override returns (string memory, string memory) {
        return ("Keepsake Drops", "1");
    }

    function _fulfil(
        address collection,
        uint256 dropId,
        address recipient,
        uint256 quantity,
        Payment calldata payment
    ) private {
        Drop storage drop = _dropAt(collection, dropId);
        Ledger storage ledger = _ledgers[collection][dropId];
        uint256 leftInDrop = drop.terms.total - drop.claimed;
        uint256 leftForWallet = drop.terms.perWallet - ledger.claimedBy[recipient];
        require(quantity > 0, NothingToClaim());
        require(quantity <= leftInDrop, DropTotalExceeded(leftInDrop));
        require(quantity <= leftForWallet, WalletLimitExceeded(recipient, leftForWallet));

        drop.claimed += uint32(quantity);
        ledger.claimedBy[recipient] += quantity;

        string memory name = drop.terms.name;
        bool isForHolders = drop.terms.kind == DropKind.Holders;
        for (uint256 i; i < quantity; ++i) {
            uint256 tokenId = ICardCollection(collection).mintCard(name, recipient);
            // Or a reward, held in its turn, would earn the next one.
            if (isForHolders) ledger.usedCards.set(tokenId);
            emit Claimed(collection, dropId, recipient, tokenId);
        }

        // Last, because minting runs no code of the issuer's or the recipient's, and paying may.
        Payments.collect(drop.terms, quantity, payment);
    }

    function _runningDrop(
        address collection,
        uint256 dropId,
        DropKind kind
    ) private view returns (Drop storage drop) {
        drop = _dropAt(collection, dropId);
        require(drop.terms.kind == kind, WrongDropKind(drop.terms.kind));
        require(!drop.isClosed, DropIsClosed());
        require(block.timestamp >= drop.terms.opensAt, DropNotOpenYet(drop.terms.opensAt));
        require(block.timestamp < drop.terms.closesAt, DropHasEnded(drop.terms.closesAt));
        require(drop.published == drop.terms.listSize, ListIncomplete(drop.published, drop.terms.listSize));
        collection.requireMandateFrom(drop.issuer);
    }

    function _requireListed(
        Drop storage drop,
        bytes32 scope,
        address entry,
        bytes32[] calldata proof
    ) private view {
        bytes32 leaf = keccak256(bytes.concat(keccak256(abi.encode(scope, entry))));
        require(MerkleProofLib.verifyCalldata(proof, drop.terms.listRoot, leaf), NotOnList(entry));
    }
}
